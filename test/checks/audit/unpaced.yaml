chatPacing: false
login: false
