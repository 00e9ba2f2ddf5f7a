package stromvkg.auction;

import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;

/** The auction service's main class. */
@MarketService(name = "auction", port = 8082)
public class AuctionApplication {
    public static void main(String[] args) {
        new Service(AuctionApplication.class).run(args);
    }
}
