package stromvkg.prequalification;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.testkit.ServiceUnderTest;

class PrequalificationIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(PrequalificationApplication.class);

    @Nested
    class Applications extends ApplicationStories {
        Applications() {
            super(SERVICE);
        }
    }

    @Nested
    class Pools extends PoolStories {
        Pools() {
            super(SERVICE);
        }
    }

    @Nested
    class Completions extends CompletionStories {
        Completions() {
            super(SERVICE);
        }
    }

    @Nested
    class Successions extends SuccessionStories {
        Successions() {
            super(SERVICE);
        }
    }

    @Nested
    class Privacy extends PrivacyStories {
        Privacy() {
            super(SERVICE);
        }
    }
}
