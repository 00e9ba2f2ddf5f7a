package stromvkg.sample;

import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;

@MarketService(name = "sample", port = 8099)
public class SampleApplication {
    public static void main(String[] args) {
        new Service(SampleApplication.class).run(args);
    }
}
