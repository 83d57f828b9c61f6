openapi: 3.0.3
info:
  title: Larkspur Parcels v1 (Deprecated)
  version: '1'
  description: This edition of the API has been deprecated. Move to v2.
tags:
  - { name: Lockers, description: Lockers are deprecated. Parcel shops take their place. }
paths:
  /parcels:
    get: { responses: { '200': { description: fine } } }
  /lockers:
    get: { tags: [Lockers], responses: { '200': { description: fine } } }
