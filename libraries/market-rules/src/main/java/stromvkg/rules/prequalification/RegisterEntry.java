package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Technology;

/**
 * What the Marktstammdatenregister says of a unit or a market actor. What an export does not hold is absent.
 *
 * @param classes the technology classes that fit the entry; empty where it allows no conclusion
 * @param closed whether the unit has been shut down for good
 */
public record RegisterEntry(
        String mastrNumber,
        @Nullable String name,
        @Nullable String operatorNumber,
        @Nullable String operatorName,
        @Nullable String street,
        @Nullable String postcode,
        @Nullable String city,
        @Nullable FederalState state,
        @Nullable String country,
        List<Technology> classes,
        @Nullable Boolean gaseousFuel,
        @Nullable BigDecimal netMw,
        @Nullable BigDecimal storageMwh,
        @Nullable String gridOperator,
        @Nullable VoltageLevel voltage,
        @Nullable LocalDate commissionedOn,
        boolean closed) {}
