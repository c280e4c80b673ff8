-- The table replicates, with its flags worked out again from its statistics. The rules are those of
-- the engine's Criteria: a null statistic fails, and a criterion that is left out passes.
WITH parts AS (
  SELECT
    * EXCEPT (
      pass_prevalence, pass_prevalence_younger, pass_prevalence_older, pass_peak_age,
      pass_adult_reduction, pass_aggregation, pass_antibody_switch, pass_switch_age,
      pass_cross_sectional, pass_post_treatment, pass_all),

    arrays_overlap(:criteria_leave_out, array('prevalence', 'prevalence_younger'))
      OR (prevalence_younger >= :criteria_prevalence_younger[0]
        AND prevalence_younger <= :criteria_prevalence_younger[1]) IS TRUE
      AS pass_prevalence_younger,
    arrays_overlap(:criteria_leave_out, array('prevalence', 'prevalence_older'))
      OR (prevalence_older >= :criteria_prevalence_older[0]
        AND prevalence_older <= :criteria_prevalence_older[1]) IS TRUE
      AS pass_prevalence_older,

    array_contains(:criteria_leave_out, 'peak_age')
      OR (:population_age_groups[peak_group][0] <= :criteria_peak_ages[1]
        AND :population_age_groups[peak_group][1] >= :criteria_peak_ages[0]) IS TRUE
      AS pass_peak_age,

    array_contains(:criteria_leave_out, 'adult_reduction')
      OR (adult_ratio < :criteria_adult_ratio_below) IS TRUE
      AS pass_adult_reduction,

    (arrays_overlap(:criteria_leave_out, array('aggregation', 'aggregation_all'))
        OR (sv_all >= :criteria_sv_all[0] AND sv_all <= :criteria_sv_all[1]) IS TRUE)
      AND (arrays_overlap(:criteria_leave_out, array('aggregation', 'aggregation_younger'))
        OR (sv_younger >= :criteria_sv_younger[0] AND sv_younger <= :criteria_sv_younger[1]) IS TRUE)
      AND (arrays_overlap(:criteria_leave_out, array('aggregation', 'aggregation_older'))
        OR (sv_older >= :criteria_sv_older[0] AND sv_older <= :criteria_sv_older[1]) IS TRUE)
      AS pass_aggregation,

    array_contains(:criteria_leave_out, 'antibody_switch')
      OR (spearman < :criteria_spearman_below) IS TRUE
      AS pass_antibody_switch,

    array_contains(:criteria_leave_out, 'switch_age')
      OR (switch_group >= peak_group) IS TRUE
      AS pass_switch_age,

    array_contains(:criteria_leave_out, 'post_treatment')
      OR (treated_a1_before > 0 AND treated_a2_week18 > 0 AND treated_a2_week36 > 0
        AND treated_a1_week18 <= :criteria_treated_a1_at_most * treated_a1_before
        AND treated_a1_week36 <= :criteria_treated_a1_at_most * treated_a1_before
        AND treated_a2_week18 >= :criteria_treated_a2_at_least * treated_a2_before
        AND treated_a2_week36 >= :criteria_treated_a2_at_least * treated_a2_before) IS TRUE
      AS pass_post_treatment
  FROM replicates
)
SELECT
  *,
  pass_prevalence_younger AND pass_prevalence_older AS pass_prevalence,
  pass_prevalence AND pass_peak_age AND pass_adult_reduction AND pass_aggregation
    AND pass_antibody_switch AND pass_switch_age
    AND (array_contains(:criteria_leave_out, 'peak_level')
      OR (peak_level >= :criteria_peak_level[0] AND peak_level <= :criteria_peak_level[1]) IS NOT FALSE)
    AS pass_cross_sectional,
  pass_cross_sectional AND pass_post_treatment AS pass_all
FROM parts
