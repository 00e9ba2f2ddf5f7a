package stromvkg.formats.cases;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.RoundId;

/**
 * The part of a case that the auctions need: {@code case.yaml}, {@code plants.csv} and {@code bids.csv}.
 *
 * @param rounds in the order in which they are held
 * @param bidders each bidder's name
 * @param bids in the file's order, a pool where its first row stands
 */
public record AuctionCase(
        Market market, List<CaseRound> rounds, Map<BidderId, String> bidders, List<Plant> plants, List<CaseBid> bids) {

    public AuctionCase {
        rounds = List.copyOf(rounds);
        bidders = Collections.unmodifiableMap(new LinkedHashMap<>(bidders));
        plants = List.copyOf(plants);
        bids = List.copyOf(bids);
    }

    /** The id of the bidder of this name: the name itself, unless that cannot be an id. */
    public static BidderId bidderId(String name) {
        String stripped = name.strip();
        String usable = stripped.replaceAll("[/\\\\\\p{Cc}]", "-");
        if (usable.equals(stripped) && usable.length() <= Id.MAX_LENGTH && !usable.matches("\\.*")) {
            return new BidderId(usable);
        }
        String hash = "-" + Sha256.of(stripped).substring(0, 8);
        return new BidderId(usable.substring(0, Math.min(usable.length(), Id.MAX_LENGTH - hash.length())) + hash);
    }

    public String nameOf(BidderId bidder) {
        return bidders.getOrDefault(bidder, bidder.value());
    }

    public List<CaseBid> bidsIn(RoundId round) {
        return bids.stream().filter(entry -> entry.bid().round().equals(round)).toList();
    }
}
