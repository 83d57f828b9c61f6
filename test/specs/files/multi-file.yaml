openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /vans:
    get: { $ref: 'parts/vans_list.yml' }
