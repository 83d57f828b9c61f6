openapi: 3.0.3
info: { title: Larkspur Parcels, version: '1' }
servers: [{ url: 'https://api.larkspur.example' }]
paths:
  /old:
    get: { deprecated: true, x-sunset: '2021-03-01', responses: { '200': { description: fine } } }
  /soon:
    get: { deprecated: true, x-sunset: '2027-02-01', responses: { '200': { description: fine } } }
  /thing0:
    get: { responses: { '200': { description: fine } } }
  /thing1:
    get: { responses: { '200': { description: fine } } }
  /thing2:
    get: { responses: { '200': { description: fine } } }
  /thing3:
    get: { responses: { '200': { description: fine } } }
  /thing4:
    get: { responses: { '200': { description: fine } } }
  /thing5:
    get: { responses: { '200': { description: fine } } }
  /thing6:
    get: { responses: { '200': { description: fine } } }
  /thing7:
    get: { responses: { '200': { description: fine } } }
  /thing8:
    get: { responses: { '200': { description: fine } } }
  /thing9:
    get: { responses: { '200': { description: fine } } }
  /thing10:
    get: { responses: { '200': { description: fine } } }
  /thing11:
    get: { responses: { '200': { description: fine } } }
  /thing12:
    get: { responses: { '200': { description: fine } } }
  /thing13:
    get: { responses: { '200': { description: fine } } }
  /thing14:
    get: { responses: { '200': { description: fine } } }
  /thing15:
    get: { responses: { '200': { description: fine } } }
  /thing16:
    get: { responses: { '200': { description: fine } } }
  /thing17:
    get: { responses: { '200': { description: fine } } }
  /thing18:
    get: { responses: { '200': { description: fine } } }
  /thing19:
    get: { responses: { '200': { description: fine } } }
  /thing20:
    get: { responses: { '200': { description: fine } } }
  /thing21:
    get: { responses: { '200': { description: fine } } }
  /thing22:
    get: { responses: { '200': { description: fine } } }
  /thing23:
    get: { responses: { '200': { description: fine } } }
  /thing24:
    get: { responses: { '200': { description: fine } } }
  /thing25:
    get: { responses: { '200': { description: fine } } }
  /thing26:
    get: { responses: { '200': { description: fine } } }
  /thing27:
    get: { responses: { '200': { description: fine } } }
  /thing28:
    get: { responses: { '200': { description: fine } } }
  /thing29:
    get: { responses: { '200': { description: fine } } }
