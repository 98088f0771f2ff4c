# The templates are for mtbflint measure, and are no claims to judge.
exclude: ["*-template.yaml"]
