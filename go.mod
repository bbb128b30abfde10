module unplus

go 1.24
