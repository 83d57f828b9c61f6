openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /v1/usage:
    get:
      deprecated: true
      description: 'Gives usage. **Note:** This endpoint will be removed on March 1, 2027. Call [/v2/usage](https://docs.larkspur.example/usage) instead.'
      responses: { '200': { description: fine } }
