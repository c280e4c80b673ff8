-- The sets that may need more than their first :seen replicates, at look number :look (from 1):
-- those with a verdict that is still `close`, and those that are settled as passing.
--
-- By Chernoff's bound, n replicates fall on the wrong side of the threshold t, at a fraction p, with
-- a chance of at most exp(-n KL(p, t)). A verdict is settled when that is at most
-- error_rate / (look (look + 1)). Over all looks, these add up to less than error_rate.
WITH sets AS (
  SELECT
    set_id,
    array(count_if(pass_cross_sectional) / :seen, count_if(pass_all) / :seen) AS fractions
  FROM replicates
  WHERE replicate < :seen
  GROUP BY set_id
  HAVING count(*) = :seen
),
tests AS (
  SELECT
    set_id,
    p >= :verdicts_threshold AS passes,
    CASE
      WHEN :verdicts_threshold = 0 THEN true
      WHEN :verdicts_threshold = 1 THEN p < 1
      ELSE :seen * (
          if(p = 0, 0, p * (ln(p) - ln(:verdicts_threshold)))
          + if(p = 1, 0, (1 - p) * (ln(1 - p) - ln(1 - :verdicts_threshold))))
        >= ln(:look * (:look + 1) / :early_stopping_error_rate)
    END AS settled
  FROM sets
  LATERAL VIEW explode(fractions) AS p
)
SELECT set_id, NOT bool_and(settled) AS close
FROM tests
GROUP BY set_id
HAVING bool_or(passes OR NOT settled)
