import type { Settings } from '../config/settings.js';
import type { Profile } from '../store/meta.js';

export function profileOf({ team, timezone, web, channels, routing, heartbeat }: Settings): Profile {
  return {
    team,
    timezone,
    publicUrl: web?.publicUrl ?? null,
    channels: channels.map(({ name, type }) => ({ name, type })),
    routing,
    hasHeartbeat: heartbeat !== null,
  };
}
