operationId: vans_list
deprecated: true
responses: { '200': { description: fine } }
