package stromvkg.rules.prequalification;

import java.util.Optional;
import stromvkg.rules.common.Series;

/** What the checks have to look up beyond an application itself. */
public interface Lookups {
    /** The values of a load profile, in MW with feed-in positive. */
    Series loadProfile(Evidence evidence);

    /** The entry of a unit or a market actor in the imported register. */
    Optional<RegisterEntry> registered(String mastrNumber);

    /** § 19: whether there is an agreement for this country. */
    boolean hasAgreementWith(String country);
}
