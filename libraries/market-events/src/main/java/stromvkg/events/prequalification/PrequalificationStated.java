package stromvkg.events.prequalification;

import java.util.Map;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.prequalification.PrequalificationKind;

/**
 * § 49(2): the answer to the closing of a round of any kind. Every record made by the bid date was published before it.
 *
 * @param prequalified the plants that were prequalified for this round at the end of its bid date
 */
@EventType("prequalification.prequalification-stated")
public record PrequalificationStated(RoundId round, Map<PlantId, PrequalificationKind> prequalified)
        implements MarketEvent {}
