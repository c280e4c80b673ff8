-- A row for each set: its parameters, its pass fractions and its mean peak. Averages skip nulls.
-- The bits of `failed` are those of tallies.sql.
--
-- A bar is the sets of one structure and one varied value, and a family is those of a bar that
-- differ only in contact_rate. Each goes by its lowest set_id.
WITH keys AS (
  SELECT
    *,
    struct(
      parameters.mechanism, parameters.a2_antigen, parameters.a2_target, parameters.a1_antigen,
      varied_parameter, varied_value) AS bar_key,
    -- Two structs are equal when each field is equal or is null in both.
    struct(identity.* EXCEPT (contact_rate)) AS family_key
  FROM set_keys
)
SELECT
  set_id,
  parameters,
  varied_parameter,
  varied_value,
  min(set_id) OVER (PARTITION BY bar_key) AS bar,
  -- The hash changes no family. It lets Spark sort them by one number, and not field by field.
  min(set_id) OVER (PARTITION BY xxhash64(family_key), bar_key, family_key) AS family,
  totals.* EXCEPT (set_id)
FROM keys
JOIN (
  SELECT
    set_id,
    sum(n) AS replicates,
    sum(if(failed & 1 = 0, n, 0)) / sum(n) AS pass_prevalence,
    sum(if(failed & 2 = 0, n, 0)) / sum(n) AS pass_prevalence_younger,
    sum(if(failed & 4 = 0, n, 0)) / sum(n) AS pass_prevalence_older,
    sum(if(failed & 8 = 0, n, 0)) / sum(n) AS pass_peak_age,
    sum(if(failed & 16 = 0, n, 0)) / sum(n) AS pass_adult_reduction,
    sum(if(failed & 32 = 0, n, 0)) / sum(n) AS pass_aggregation,
    sum(if(failed & 64 = 0, n, 0)) / sum(n) AS pass_antibody_switch,
    sum(if(failed & 128 = 0, n, 0)) / sum(n) AS pass_switch_age,
    sum(if(failed & 512 = 0, n, 0)) / sum(n) AS pass_cross_sectional,
    sum(if(failed & 256 = 0, n, 0)) / sum(n) AS pass_post_treatment,
    sum(if(failed & 1024 = 0, n, 0)) / sum(n) AS pass_all,
    try_divide(sum(peak_level_whole) + sum(peak_level_rest) / 68719476736, sum(peak_levels))
      AS mean_peak_level,
    try_divide(sum(peak_group_sum), sum(peak_groups)) AS mean_peak_group,
    sum(if(failed & 2048 = 0, n, 0)) / sum(n) AS pass_peak_level
  FROM tallies
  GROUP BY set_id
) AS totals USING (set_id)
