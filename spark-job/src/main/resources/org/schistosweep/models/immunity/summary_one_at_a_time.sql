-- What `run` prints for a one-at-a-time design: the bars of Fig. 1.
SELECT
  mechanism,
  a2_antigen,
  a2_target,
  a1_antigen,
  parameter,
  value,
  sets,
  IDENTIFIER(replace(:verdicts_count, '_sets') || '_cross_sectional'),
  format_string(
    '(%d-%d)',
    IDENTIFIER(replace(:verdicts_count, '_sets') || '_cross_sectional_low'),
    IDENTIFIER(replace(:verdicts_count, '_sets') || '_cross_sectional_high')) AS `(95%)`,
  IDENTIFIER(replace(:verdicts_count, '_sets') || '_all'),
  format_string(
    '(%d-%d)',
    IDENTIFIER(replace(:verdicts_count, '_sets') || '_all_low'),
    IDENTIFIER(replace(:verdicts_count, '_sets') || '_all_high')) AS `(95%)`
FROM sensitivity
