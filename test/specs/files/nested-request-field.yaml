openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /parcels:
    post:
      requestBody:
        content:
          application/json:
            schema:
              properties:
                options: { properties: { gift_wrap: { type: boolean, deprecated: true } } }
      responses: { '200': { description: fine } }
