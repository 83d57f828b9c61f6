import { badge, COLOURS, emailPage, LINK, MUTED, RULE, table } from '../wording/email-layout.js';
import { html, type Markup } from '../wording/markup.js';
import { clip } from '../wording/phrases.js';
import { context, EMOJI, escape, link, sections } from '../wording/slack-blocks.js';
import type { SlackParts } from '../wording/types.js';
import type { Report, Section } from './content.js';
import type { Row } from './rows.js';

const FOOTER =
  'sunsetwatch sends this report even when all is clear. If it fails to arrive, check that sunsetwatch is running.';

function headOf({ api, what, when }: Row): string {
  const time = when ? ` · ${when.date}${when.left ? ` (${when.left})` : ''}` : '';
  return `${api ? `${api}: ` : ''}${what}${time}`;
}

export function reportText(report: Report): string {
  const rowText = (row: Row): string =>
    [`- [${row.label}] ${headOf(row)}`, ...row.details, ...(row.link ? [`Read on: ${row.link}`] : [])].join('\n    ');
  const body = report.sections.map(({ title, rows, none }) =>
    [title.toUpperCase(), ...(rows.length > 0 ? rows.map(rowText) : [none ?? ''])].join('\n'),
  );
  return `${[`${report.subject}\n${report.period}`, ...body, report.summary, ...(report.dashboard ? [`Dashboard: ${report.dashboard}`] : []), FOOTER].join('\n\n')}\n`;
}

function rowHtml({ tone, label, api, what, when, details, link, page }: Row): Markup {
  const cell = `padding:10px 0;border-top:1px solid ${RULE}`;
  const name = page ? html`<a href="${page}" style="color:#1c2330">${api}</a>` : api;
  return html`<tr valign="top"><td style="${cell}">${badge(tone, label)} ${api && html`<b>${name}</b> `}${what}
    <div style="font-size:13px;color:${MUTED}">${details.map((detail) => html`<div style="white-space:pre-wrap">${clip(detail, 400)}</div>`)}${link && html`<a href="${link}" style="${LINK}">${clip(link.replace(/^https:\/\//, ''), 70)}</a>`}</div></td>
    <td align="right" style="${cell};padding-left:12px;white-space:nowrap">${when && html`<b>${when.date}</b><div style="font-size:13px;color:${COLOURS[tone][0]}">${when.left}</div>`}</td></tr>`;
}

function sectionHtml({ title, rows, none }: Section): Markup {
  return html`<h2 style="margin:24px 0 6px;font-size:16px">${title}</h2>
    ${rows.length > 0 ? table(rows.map(rowHtml)) : html`<p style="margin:0;color:${MUTED}">${none}</p>`}`;
}

export function reportHtml(report: Report): string {
  const width = Math.floor(100 / report.figures.length) - 1;
  const figures = report.figures.map(({ tone, count, label }) => {
    const [colour, background] = COLOURS[count > 0 ? tone : 'unknown'];
    return html`<div style="display:inline-block;width:${width}%;min-width:70px;margin:0 1% 4px 0"><div style="padding:8px 0;border-radius:8px;text-align:center;white-space:nowrap;font-size:12px;color:${colour};background:${count > 0 ? background : '#f6f7f9'}"><div style="font-size:22px;font-weight:700;line-height:1.2">${count.toLocaleString('en')}</div>${label}</div></div>`;
  });
  const body = html`<p style="margin:14px 0 2px;font-size:13px;color:${MUTED}">Weekly API report, ${report.period}</p>
    <h1 style="margin:0 0 16px;font-size:21px;line-height:1.3;color:${report.tone === 'good' ? COLOURS.good[0] : '#1c2330'}">${report.verdict}</h1>
    <div style="font-size:0">${figures}</div>
    ${report.sections.map(sectionHtml)}
    <p style="margin:22px 0 0;padding-top:14px;border-top:1px solid ${RULE}">${report.summary}${report.dashboard && html` <a href="${report.dashboard}" style="${LINK}">Open the dashboard</a>`}</p>`;
  return emailPage(report.subject, report.team ?? '', body, FOOTER);
}

export function reportSlack(report: Report): SlackParts {
  const rowText = (row: Row): string =>
    `${EMOJI[row.tone]} *${row.label}* ${escape(headOf(row), 300)}\n      ${escape(row.details.join(' · '), 500)}${row.link ? ` ${link(row.link)}` : ''}`.trimEnd();
  const parts = [
    [`${EMOJI[report.tone]} *${escape(report.subject)}*`, report.period],
    ...report.sections.map(({ title, rows, none }) => [
      `*${title}*`,
      ...(rows.length > 0 ? rows.map(rowText) : [none ?? '']),
    ]),
    [`${report.summary}${report.dashboard ? ` ${link(report.dashboard, 'Open the dashboard')}` : ''}`],
  ];
  return {
    text: escape(report.subject),
    blocks: [...parts.flatMap(sections), ...context([FOOTER])],
    plain: parts.map((lines) => lines.join('\n')).join('\n\n'),
  };
}
