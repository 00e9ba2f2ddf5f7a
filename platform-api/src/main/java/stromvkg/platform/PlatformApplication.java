package stromvkg.platform;

import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;

/** The front door as a process of its own. */
@MarketService(name = "platform", port = 8080)
public class PlatformApplication {
    public static void main(String[] args) {
        new Service(PlatformApplication.class).run(args);
    }
}
