package stromvkg.chassis.store;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import org.axonframework.messaging.annotation.FixedValueParameterResolver;
import org.axonframework.messaging.annotation.ParameterResolver;
import org.axonframework.messaging.annotation.ParameterResolverFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;

/** Lets a command handler take any bean as a further parameter. */
record BeanParameters(BeanFactory beans) implements ParameterResolverFactory {
    @Override
    public @Nullable ParameterResolver<?> createInstance(Executable handler, Parameter[] parameters, int index) {
        Object bean = index == 0
                ? null
                : beans.getBeanProvider(parameters[index].getType()).getIfUnique();
        return bean == null ? null : new FixedValueParameterResolver<>(bean);
    }
}
