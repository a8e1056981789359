results: {}
