package stromvkg.inertia.statement;

import java.math.BigDecimal;
import java.util.List;
import stromvkg.rules.common.Money;

/**
 * What a statement is going to say. A later one for the same period credits or claims the difference.
 *
 * @param amount before VAT; negative where too much was credited
 * @param result the hash of the figures and their derivation
 * @param sources the versions of the files that count
 */
record StatementDraft(
        BigDecimal availability,
        Money remuneration,
        Money creditedBefore,
        Money amount,
        BigDecimal vatPercent,
        Money gross,
        String result,
        List<String> sources,
        String preparedBy) {}
