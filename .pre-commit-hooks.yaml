# always_run is on because pre-commit names no file for a commit that only deletes.
# verbose is on so that a hook which checked nothing is seen to say so.
# A name that starts with a dash would pass for a flag; the hook learns of it from git.
- id: mtbflint-changed
  name: mtbflint
  description: Stops a commit that affects a purchase whose claims cannot be fairly compared.
  entry: mtbflint hook
  language: python
  files: (?i)^[^-].*\.ya?ml$
  always_run: true
  require_serial: true
  verbose: true
  stages: [pre-commit, pre-merge-commit]
  minimum_pre_commit_version: "3.2.0"

# These two check every purchase. pass_filenames is off because a claim is judged beside its
# rivals, changed or not.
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
