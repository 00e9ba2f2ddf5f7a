package stromvkg.rules.obligation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;

/**
 * What a transfer is judged against.
 *
 * @param rounds every round, with its factors, in the order of their announcement
 * @param plants the plants that are known, among them the replacing ones
 * @param boundElsewhere for a year, what the plants carry in other obligations and in indicative bids (§ 59(1))
 */
public record Surroundings(
        LocalDate today,
        List<Round> rounds,
        Map<PlantId, Plant> plants,
        Function<DeliveryYear, List<Obligation.Member>> boundElsewhere) {}
