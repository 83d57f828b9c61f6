openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /parcels/{id}:
    get:
      responses:
        '200':
          description: fine
          content: { application/json: { schema: { properties: { eta_text: { type: string, deprecated: true } } } } }
