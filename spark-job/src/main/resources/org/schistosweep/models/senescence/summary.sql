-- What `run` prints: over all sets, the range of each outcome and how many meet each field pattern.
WITH totals AS (
  SELECT
    count(*) AS sets,
    min(peak_age) AS age_low, max(peak_age) AS age_high, count_if(pass_peak_age) AS age_passing,
    min(adult_ratio) AS adult_low, max(adult_ratio) AS adult_high,
    count_if(pass_adult_reduction) AS adult_passing,
    min(peak_shift) AS shift_low, max(peak_shift) AS shift_high,
    count_if(pass_peak_shift) AS shift_passing,
    min(peak_eggs) AS eggs_low, max(peak_eggs) AS eggs_high,
    min(overshoot) AS overshoot_low, max(overshoot) AS overshoot_high
  FROM set_outcomes
)
SELECT outcome, round(low, 3) AS lowest, round(high, 3) AS highest, field_pattern
FROM totals
LATERAL VIEW stack(
  5,
  'peak_eggs', eggs_low, eggs_high, '',
  'peak_age', age_low, age_high, 'met by ' || age_passing || ' of ' || sets,
  'adult_ratio', adult_low, adult_high, 'met by ' || adult_passing || ' of ' || sets,
  'peak_shift', shift_low, shift_high, 'met by ' || shift_passing || ' of ' || sets,
  'overshoot', overshoot_low, overshoot_high, ''
) AS outcome, low, high, field_pattern
