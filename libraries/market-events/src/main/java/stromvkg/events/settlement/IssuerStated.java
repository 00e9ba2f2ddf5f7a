package stromvkg.events.settlement;

import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.Address;

/**
 * A TSO has entered how it appears on its documents, in every scheme.
 *
 * @param contact the desk that answers questions
 */
@EventType("settlement.issuer-stated")
public record IssuerStated(
        ControlZone zone,
        String name,
        Address address,
        String vatId,
        String contact,
        String phone,
        String email,
        String iban,
        String bic)
        implements MarketEvent {}
