openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /labels:
    get:
      {
        description: '*Deprecated: build new work on /shipping-labels.* Lists labels.',
        responses: { '200': { description: fine } },
      }
  /rates:
    get: { summary: Quote a rate (deprecated), responses: { '200': { description: fine } } }
  /pickups:
    post:
      {
        description: "Books a pickup.\n\n> ### End-of-life\n> Pickups reach end-of-life shortly. Move to Collections.",
        responses: { '200': { description: fine } },
      }
  /zones:
    get:
      {
        description: '<blockquote><b>Heads up:</b> The <code>/zones</code> endpoint is deprecated. Call <code>/regions</code>.</blockquote>Lists zones.',
        responses: { '200': { description: fine } },
      }
  /manifests:
    get:
      { description: "> [!WARNING]\n> We are closing down this endpoint.", responses: { '200': { description: fine } } }
  # controls: these must stay active
  /regions:
    get:
      {
        description: This endpoint takes over from the deprecated /zones endpoint.,
        responses: { '200': { description: fine } },
      }
  /depots:
    get:
      {
        description: Lists depots. The `legacy_key` parameter is deprecated.,
        responses: { '200': { description: fine } },
      }
  /box-types/{id}/deprecate:
    post:
      { description: Deprecates a box type so that nobody can order it., responses: { '200': { description: fine } } }
  /exports/{id}:
    get:
      { description: Two days later the file will no longer be available., responses: { '200': { description: fine } } }
