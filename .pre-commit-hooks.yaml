# pass_filenames is off because a claim is judged beside its rivals, changed or not.
# always_run is on because deleting a claim can change a verdict too.
- id: mtbflint
  name: mtbflint
  description: Stops a commit whose MTBF claims cannot be fairly compared.
  entry: mtbflint check --allow-empty
  language: python
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
  minimum_pre_commit_version: "3.2.0"

- id: mtbflint-validate
  name: mtbflint-validate
  description: Stops a commit only if a claim or settings file cannot be read.
  entry: mtbflint check --allow-empty --fail-on never --quiet
  language: python
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
  minimum_pre_commit_version: "3.2.0"
