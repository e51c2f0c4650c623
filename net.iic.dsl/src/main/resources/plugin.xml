<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
    <extension point="org.eclipse.emf.ecore.generated_package">
        <package uri="http://iic.net/pn" class="net.iic.dsl.pn.PnPackage"/>
    </extension>
    <extension point="org.eclipse.emf.ecore.extension_parser">
        <parser type="pn" class="net.iic.dsl.internal.xtext.EclipseRegistration"/>
    </extension>
    <extension point="org.eclipse.xtext.extension_resourceServiceProvider">
        <resourceServiceProvider uriExtension="pn" class="net.iic.dsl.internal.xtext.EclipseRegistration"/>
    </extension>
</plugin>
