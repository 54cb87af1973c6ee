# `make docs` writes this, from evaluator/radiolaw/site/settings.yml and the rule files.
INHERIT: docs/.generated.yml
