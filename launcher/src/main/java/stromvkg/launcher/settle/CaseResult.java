package stromvkg.launcher.settle;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.settlement.YearResult;

/**
 * The result of a case, as {@code settle} and {@code play} print it in JSON.
 *
 * @param year absent where the case ends with its auctions
 */
public record CaseResult(
        List<RoundResult> rounds,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable YearResult year) {}
