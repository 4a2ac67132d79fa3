# Each command was run in this folder by commit ec4d3c4, and `gave/NAME.FORMAT` is what it printed.
# A name ends in the format, which is passed as `--format`.

# Designs
pier.json: &pier >-
  compare designs/pier.yaml -s road-current@1.0.0 -s road-revised@1.0.0 -s rail-current@1.0.0 -s rail-proposal-1@1.0.0
  -s rail-proposal-2@1.0.0 -s aij-mean@1.0.0 -s aij-2001@1.0.0 --baseline road-revised@1.0.0
pier.csv: *pier
every-section.json: &every-section >-
  compare designs/every-section.yaml -s road-current@1.0.0 -s kh-old@1.0.0 -s kh-new@1.0.0 -s road-bending@1.0.0
  -s road-bending-kh-new@1.0.0 -s aij-bayes@1.0.0
every-section.csv: *every-section
concrete.json: compare designs/concrete.yaml -s road-bending@1.0.0
lateral.json: compare designs/lateral.yaml -s kh-old@1.0.0 -s kh-new@1.0.0 -s road-current@1.0.0 -s rail-current@1.0.0
overloaded.json: compare designs/overloaded.yaml -s road-current@1.0.0 -s road-revised@1.0.0
overloaded-seismic.json: compare designs/overloaded-seismic.yaml -s road-current@1.0.0 -s road-revised@1.0.0
on-log.json: compare designs/on-log.yaml -s road-current@1.0.0 -s rail-current@1.0.0
site.json: compare designs/site.yaml -s aij-bayes@1.0.0
json-design.json: compare designs/design.json -s road-revised@1.0.0
setting.json: compare designs/pier.yaml -s road-revised@1.0.0 --set friction[inner_excavation,sand].cap=30

# Tables with columns that the release passed over
table.json: compare tables/layers.yaml -s road-current@1.0.0
table-ja.json: compare tables/layers-ja.yaml -s road-current@1.0.0
table-spt.json: compare tables/spt.yaml -s road-revised@1.0.0
table-workbook.json: compare tables/workbook.yaml -s road-current@1.0.0

# Files that the release wrote. `fork.yaml` has one cell edited, and `log.yaml` has a pile added.
fork.json: compare designs/pier.yaml -s rail-proposal-2@1.0.0 -s written/fork.yaml
fitted.json: compare designs/overloaded.yaml -s written/fitted.yaml
factors.json: compare designs/every-section.yaml -s written/factors.yaml
init.json: compare written/blank.yaml -s road-current@1.0.0
init-from-log.json: compare written/from-log.yaml -s road-current@1.0.0
log-yaml.json: compare written/log.yaml -s road-revised@1.0.0
log-xlsx.json: compare designs/on-exported-workbook.yaml -s road-revised@1.0.0
log-csv.json: compare designs/on-exported-csv.yaml -s road-revised@1.0.0

# Standards of one's own
own.json: compare designs/pier.yaml -s standards/child.yaml -s standards/whole.yaml -s standards/names.yaml -s standards/user.yaml
own-on-table.json: compare tables/layers.yaml -s standards/whole.yaml -s standards/names.yaml
editions.json: compare designs/pier.yaml --path standards/editions -s city -s city@1.0.0
same-version.json: compare designs/overloaded.yaml --path standards/same-version -s road-revised@1.1.0

# The other commands
list.json: list --all --path standards/editions
boring.json: boring logs/A.XML logs/B.XML logs/missing.XML
boring.csv: boring logs/A.XML logs/B.XML
check.json: >-
  check standards/child.yaml standards/whole.yaml standards/names.yaml standards/user.yaml written/fork.yaml
  written/fitted.yaml written/factors.yaml designs/every-section.yaml
check-fault.json: check standards/faulty.yaml
diff.json: &diff diff road-revised@1.0.0 standards/child.yaml --design designs/pier.yaml
diff.csv: *diff
diff-fork.json: diff rail-proposal-2@1.0.0 written/fork.yaml
audit.json: &audit audit standards/whole.yaml
audit.csv: *audit
audit-drafts.json: audit written/fork.yaml standards/child.yaml written/fitted.yaml --basis draft,fitted
size.json: &size size designs/overloaded.yaml --load 2200kN --against allowable --diameter 1m,1.2m --step 0.5m -s road-current@1.0.0
size.csv: *size
sweep.csv: >-
  sweep designs/pier.yaml --vary pile.tip_depth=24m:26m:2m --vary ground.layers[1].N=5,10 -s road-current@1.0.0
  -s standards/child.yaml
impact.json: &impact impact logs --baseline road-current@1.0.0 -s road-revised@1.0.0 --method cast_in_place --diameter 1m
impact.csv: *impact
impact-table.json: &impact-table impact tables/designs.csv --baseline road-current@1.0.0 -s road-revised@1.0.0 --no-lengths
impact-table.csv: *impact-table
loadtest.json: &loadtest loadtest measured/vertical.csv
loadtest.csv: *loadtest
loadtest-lateral.json: &loadtest-lateral loadtest measured/lateral.csv
loadtest-lateral.csv: *loadtest-lateral
validate.json: &validate validate measured/vertical.csv -s road-revised@1.0.0
validate.csv: *validate
validate-lateral.json: validate measured/lateral.csv -s kh-new@1.0.0
calibrate.json: &calibrate calibrate measured/resistance.csv --baseline road-revised@1.0.0
calibrate.csv: *calibrate
reliability.json: &reliability reliability designs/every-section.yaml -s road-bending@1.0.0 --samples 300 --target 2
reliability.csv: *reliability
