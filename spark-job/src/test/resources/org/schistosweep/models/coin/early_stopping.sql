-- A rule that a test can follow by hand: a set is settled while every toss has fallen the same way.
SELECT set_id, NOT bool_and(heads) AS close
FROM tosses
WHERE replicate < :seen
GROUP BY set_id
HAVING count(*) = :seen AND count_if(heads) > :seen * :verdicts_threshold
