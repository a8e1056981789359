placeholder: true
