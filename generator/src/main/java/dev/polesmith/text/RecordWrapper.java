package dev.polesmith.text;

import freemarker.template.AdapterTemplateModel;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.MethodCallAwareTemplateHashModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets templates read a record's components without JavaBeans introspection, which is slow to start. */
final class RecordWrapper extends DefaultObjectWrapper {
    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new HashMap<>();
            for (RecordComponent component : type.getRecordComponents()) {
                accessors.put(component.getName(), component.getAccessor());
            }
            return accessors;
        }
    };

    private final boolean callsMethods;

    RecordWrapper(boolean callsMethods) {
        super(Configuration.VERSION_2_3_34);
        this.callsMethods = callsMethods;
    }

    @Override
    protected TemplateModel handleUnknownType(Object value) throws TemplateModelException {
        return value instanceof Record ? new Components(value) : asBean(value);
    }

    private TemplateModel asBean(Object value) throws TemplateModelException {
        if (!callsMethods) {
            throw new TemplateModelException("a template can only read its model, and cannot call a method");
        }
        return super.handleUnknownType(value);
    }

    /** A call, or a name that is no component, is left to FreeMarker, or else missing. */
    private final class Components implements MethodCallAwareTemplateHashModel, AdapterTemplateModel {
        private final Object value;

        Components(Object value) {
            this.value = value;
        }

        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            Method accessor = ACCESSORS.get(value.getClass()).get(name);
            if (accessor == null) {
                return callsMethods ? ((TemplateHashModel) asBean(value)).get(name) : null;
            }
            try {
                return wrap(accessor.invoke(value));
            } catch (ReflectiveOperationException fault) {
                throw new TemplateModelException(fault);
            }
        }

        @Override
        public TemplateModel getBeforeMethodCall(String name)
                throws TemplateModelException, ShouldNotBeGetAsMethodException {
            return ((MethodCallAwareTemplateHashModel) asBean(value)).getBeforeMethodCall(name);
        }

        @Override
        public boolean isEmpty() {
            return false;
        }

        @Override
        public Object getAdaptedObject(Class<?> hint) {
            return value;
        }
    }
}
