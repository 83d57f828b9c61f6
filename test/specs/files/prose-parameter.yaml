openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /parcels:
    get:
      parameters:
        - {
            name: courier,
            in: query,
            schema: { type: string },
            description: 'This parameter is deprecated. Send `courier_id`.',
          }
      responses: { '200': { description: fine } }
