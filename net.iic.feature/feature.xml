<?xml version="1.0" encoding="UTF-8"?>
<feature id="net.iic.feature" label="IIC Petri Net Verifier" version="${osgi.version}" provider-name="IIC">
    <description>
Model a concurrent system in the .pn language and save it. Each property gets a verdict that is valid for any number of processes, with a counterexample or an invariant that has been checked independently. Includes the editor, a viewer for other tools' nets, a trace explorer, a diagram and a token game.
    </description>

    <copyright>
Copyright the IIC contributors.
    </copyright>

    <license url="https://www.eclipse.org/legal/epl-2.0/">
IIC is made available under the terms of the Eclipse Public License 2.0 (EPL-2.0), whose text is in the file LICENSE of this feature.

It is installed together with libraries under EPL-2.0, Apache-2.0 and BSD licences, and one in the public domain. The file THIRD-PARTY.md of this feature lists them.
    </license>

    <!-- Only our own bundles are pinned. Their manifests give ranges for the rest, so an installed Xtext can stay. -->
    <plugin id="net.iic.diagram" version="${osgi.version}" unpack="false"/>
    <plugin id="net.iic.dsl" version="${osgi.version}" unpack="false"/>
    <plugin id="net.iic.dsl.ui" version="${osgi.version}" unpack="false"/>
    <plugin id="net.iic.engine" version="${osgi.version}" unpack="false"/>
</feature>
