openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /v1/summaries:
    post:
      requestBody:
        { content: { application/json: { schema: { properties: { model: { $ref: '#/components/schemas/Model' } } } } } }
      responses: { '200': { description: fine } }
components:
  schemas:
    Model:
      anyOf:
        - { type: string }
        - { const: heron-2 }
        - const: heron-1
          deprecated: true
          x-stainless-deprecation-message: Its end-of-life is February 15th, 2027. Switch to heron-2.
