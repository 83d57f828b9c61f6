openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /quotes:
    post:
      requestBody:
        {
          content:
            { application/json: { schema: { properties: { max_weight: { type: integer, deprecated: true } } } } },
        }
      responses: { '200': { description: fine } }
