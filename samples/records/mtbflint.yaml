# The template here is for mtbflint measure, and is no claim to judge.
exclude: [template.yaml]
