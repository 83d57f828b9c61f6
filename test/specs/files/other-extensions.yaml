openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /a:
    get: { x-release-status: DEPRECATED, x-is-deprecated: true, responses: { '200': { description: fine } } }
  /b:
    get: { x-status: Deprecated, responses: { '200': { description: fine } } }
  /c:
    get: { x-larkspur-deprecated: true, responses: { '200': { description: fine } } }
