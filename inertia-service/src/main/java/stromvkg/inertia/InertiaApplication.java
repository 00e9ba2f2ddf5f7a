package stromvkg.inertia;

import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;

/** The inertia service's main class. */
@MarketService(name = "inertia", port = 8087)
public class InertiaApplication {
    public static void main(String[] args) {
        new Service(InertiaApplication.class).run(args);
    }
}
