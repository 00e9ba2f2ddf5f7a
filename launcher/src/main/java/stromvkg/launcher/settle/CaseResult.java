package stromvkg.launcher.settle;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.settlement.YearResult;

/**
 * The result of a case, as {@code settle} and {@code play} print it in JSON.
 *
 * @param year absent where the case ends with its auctions
 * @param readings the value of each switch; a round and a year name those that held for them
 */
public record CaseResult(
        List<RoundResult> rounds,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable YearResult year,
        Map<String, String> readings) {}
