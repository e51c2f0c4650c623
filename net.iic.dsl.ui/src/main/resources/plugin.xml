<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
    <!-- Files and projects -->
    <extension point="org.eclipse.core.contenttype.contentTypes">
        <content-type id="net.iic.pn" name="Petri Net" base-type="org.eclipse.core.runtime.text" file-extensions="pn"
                default-charset="UTF-8" describer="net.iic.dsl.ui.internal.project.EncodingDescriber"/>
    </extension>
    <extension point="org.eclipse.core.resources.natures" id="nature" name="Petri Nets">
        <runtime><run class="net.iic.dsl.ui.internal.project.PnNature"/></runtime>
        <builder id="net.iic.dsl.ui.builder"/>
    </extension>
    <extension point="org.eclipse.core.resources.builders" id="builder" name="Petri Net Builder">
        <builder hasNature="true"><run class="net.iic.dsl.ui.internal.project.PnBuilder"/></builder>
    </extension>
    <extension point="org.eclipse.ui.startup">
        <startup class="net.iic.dsl.ui.internal.workbench.Startup"/>
    </extension>

    <!-- Markers -->
    <extension point="org.eclipse.core.resources.markers" id="marker"/>
    <extension point="org.eclipse.core.resources.markers" id="problem" name="Petri Net Problem">
        <super type="net.iic.dsl.ui.marker"/>
        <super type="org.eclipse.core.resources.problemmarker"/>
        <super type="org.eclipse.core.resources.textmarker"/>
        <attribute name="code"/>
        <persistent value="true"/>
    </extension>
    <extension point="org.eclipse.core.resources.markers" id="verdict" name="Petri Net Verdict">
        <super type="net.iic.dsl.ui.marker"/>
        <super type="org.eclipse.core.resources.problemmarker"/>
        <super type="org.eclipse.core.resources.textmarker"/>
        <attribute name="property"/>
        <persistent value="true"/>
    </extension>
    <extension point="org.eclipse.core.resources.markers" id="final">
        <super type="net.iic.dsl.ui.marker"/>
        <attribute name="stamp"/>
        <persistent value="true"/>
    </extension>
    <extension point="org.eclipse.ui.ide.markerResolution">
        <markerResolutionGenerator markerType="net.iic.dsl.ui.problem"
                class="net.iic.dsl.ui.internal.editor.assist.MarkerFixes"/>
        <markerResolutionGenerator markerType="net.iic.dsl.ui.verdict"
                class="net.iic.dsl.ui.internal.editor.assist.MarkerFixes"/>
    </extension>

    <!-- Annotations. Those of markers are hidden, since DraftAnnotations shows the same for the present text. -->
    <extension point="org.eclipse.ui.editors.annotationTypes">
        <type name="net.iic.dsl.ui.hidden" markerType="net.iic.dsl.ui.problem"/>
        <type name="net.iic.dsl.ui.hidden" markerType="net.iic.dsl.ui.verdict"/>
        <type name="net.iic.dsl.ui.hidden" markerType="net.iic.dsl.ui.final"/>
        <type name="net.iic.dsl.ui.status.proved"/>
        <type name="net.iic.dsl.ui.status.violated"/>
        <type name="net.iic.dsl.ui.status.unknown"/>
        <type name="net.iic.dsl.ui.status.running"/>
        <type name="net.iic.dsl.ui.status.queued"/>
        <type name="net.iic.dsl.ui.status.stale"/>
    </extension>
    <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
        <specification annotationType="net.iic.dsl.ui.hidden" label="Petri net marker" includeOnPreferencePage="false"
                colorPreferenceKey="net.iic.dsl.ui.hidden.colour" colorPreferenceValue="128,128,128"
                verticalRulerPreferenceKey="net.iic.dsl.ui.hidden.gutter" verticalRulerPreferenceValue="false"
                overviewRulerPreferenceKey="net.iic.dsl.ui.hidden.overview" overviewRulerPreferenceValue="false"
                textPreferenceKey="net.iic.dsl.ui.hidden.text" textPreferenceValue="false"/>
        <specification annotationType="net.iic.dsl.ui.status.proved" label="Petri net property: proved"
                icon="icons/proved.png" presentationLayer="4" contributesToHeader="false"
                colorPreferenceKey="net.iic.dsl.ui.proved.colour" colorPreferenceValue="46,158,79"
                verticalRulerPreferenceKey="net.iic.dsl.ui.proved.gutter" verticalRulerPreferenceValue="true"
                overviewRulerPreferenceKey="net.iic.dsl.ui.proved.overview" overviewRulerPreferenceValue="false"
                textPreferenceKey="net.iic.dsl.ui.proved.text" textPreferenceValue="false"/>
        <specification annotationType="net.iic.dsl.ui.status.violated" label="Petri net property: violated"
                icon="icons/violated.png" presentationLayer="4" contributesToHeader="true"
                colorPreferenceKey="net.iic.dsl.ui.violated.colour" colorPreferenceValue="219,59,59"
                verticalRulerPreferenceKey="net.iic.dsl.ui.violated.gutter" verticalRulerPreferenceValue="true"
                overviewRulerPreferenceKey="net.iic.dsl.ui.violated.overview" overviewRulerPreferenceValue="true"
                textPreferenceKey="net.iic.dsl.ui.violated.text" textPreferenceValue="true"
                textStylePreferenceKey="net.iic.dsl.ui.violated.style" textStylePreferenceValue="PROBLEM_UNDERLINE"
                isGoToNextNavigationTargetKey="net.iic.dsl.ui.violated.next" isGoToNextNavigationTarget="true"
                isGoToPreviousNavigationTargetKey="net.iic.dsl.ui.violated.previous" isGoToPreviousNavigationTarget="true"/>
        <specification annotationType="net.iic.dsl.ui.status.unknown" label="Petri net property: unknown"
                icon="icons/unknown.png" presentationLayer="4" contributesToHeader="true"
                colorPreferenceKey="net.iic.dsl.ui.unknown.colour" colorPreferenceValue="224,160,16"
                verticalRulerPreferenceKey="net.iic.dsl.ui.unknown.gutter" verticalRulerPreferenceValue="true"
                overviewRulerPreferenceKey="net.iic.dsl.ui.unknown.overview" overviewRulerPreferenceValue="true"
                textPreferenceKey="net.iic.dsl.ui.unknown.text" textPreferenceValue="true"
                textStylePreferenceKey="net.iic.dsl.ui.unknown.style" textStylePreferenceValue="PROBLEM_UNDERLINE"
                isGoToNextNavigationTargetKey="net.iic.dsl.ui.unknown.next" isGoToNextNavigationTarget="true"
                isGoToPreviousNavigationTargetKey="net.iic.dsl.ui.unknown.previous" isGoToPreviousNavigationTarget="true"/>
        <specification annotationType="net.iic.dsl.ui.status.running" label="Petri net property: running"
                icon="icons/running.png" presentationLayer="4" contributesToHeader="false"
                colorPreferenceKey="net.iic.dsl.ui.running.colour" colorPreferenceValue="61,139,217"
                verticalRulerPreferenceKey="net.iic.dsl.ui.running.gutter" verticalRulerPreferenceValue="true"
                overviewRulerPreferenceKey="net.iic.dsl.ui.running.overview" overviewRulerPreferenceValue="false"
                textPreferenceKey="net.iic.dsl.ui.running.text" textPreferenceValue="false"/>
        <specification annotationType="net.iic.dsl.ui.status.queued" label="Petri net property: queued"
                icon="icons/queued.png" presentationLayer="4" contributesToHeader="false"
                colorPreferenceKey="net.iic.dsl.ui.queued.colour" colorPreferenceValue="61,139,217"
                verticalRulerPreferenceKey="net.iic.dsl.ui.queued.gutter" verticalRulerPreferenceValue="true"
                overviewRulerPreferenceKey="net.iic.dsl.ui.queued.overview" overviewRulerPreferenceValue="false"
                textPreferenceKey="net.iic.dsl.ui.queued.text" textPreferenceValue="false"/>
        <specification annotationType="net.iic.dsl.ui.status.stale" label="Petri net property: stale"
                icon="icons/stale.png" presentationLayer="4" contributesToHeader="false"
                colorPreferenceKey="net.iic.dsl.ui.stale.colour" colorPreferenceValue="138,144,153"
                verticalRulerPreferenceKey="net.iic.dsl.ui.stale.gutter" verticalRulerPreferenceValue="true"
                overviewRulerPreferenceKey="net.iic.dsl.ui.stale.overview" overviewRulerPreferenceValue="false"
                textPreferenceKey="net.iic.dsl.ui.stale.text" textPreferenceValue="false"/>
    </extension>

    <!-- The Generic Editor -->
    <extension point="org.eclipse.ui.editors">
        <editorContentTypeBinding contentTypeId="net.iic.pn" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.icons">
        <icon contentType="net.iic.pn" icon="icons/net.png"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
        <presentationReconciler contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.presentation.Colouring"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.reconcilers">
        <reconciler contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.EditorHooks"/>
        <reconciler contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.assist.ProposalsOnRequest"/>
        <reconciler contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.presentation.LineLabels"/>
        <reconciler contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.presentation.DeadTransitions"/>
    </extension>
    <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
        <codeMiningProvider id="net.iic.dsl.ui.facts" label="Bounds of Petri net places"
                class="net.iic.dsl.ui.internal.editor.presentation.FactMinings">
            <enabledWhen><with variable="editorInput"><test property="net.iic.dsl.ui.isNet"/></with></enabledWhen>
        </codeMiningProvider>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
        <foldingReconciler contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.presentation.Folding"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
        <highlightReconciler contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.presentation.Occurrences"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
        <provider contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.presentation.Brackets"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
        <autoEditStrategy contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.assist.Typing"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.hoverProviders">
        <hoverProvider id="net.iic.dsl.ui.hover" contentType="net.iic.pn"
                class="net.iic.dsl.ui.internal.editor.presentation.NameHover"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
        <contentAssistProcessor contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.assist.ContentAssist"/>
    </extension>
    <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
        <quickAssistProcessor contentType="net.iic.pn" class="net.iic.dsl.ui.internal.editor.assist.QuickAssist"/>
    </extension>
    <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
        <hyperlinkDetector id="net.iic.dsl.ui.definitionLinks" name="Petri Net Declaration"
                targetId="org.eclipse.ui.genericeditor.GenericEditor"
                class="net.iic.dsl.ui.internal.editor.navigation.DefinitionLinks"/>
    </extension>
    <extension point="org.eclipse.core.runtime.adapters">
        <factory adaptableType="org.eclipse.ui.editors.text.TextEditor"
                class="net.iic.dsl.ui.internal.editor.navigation.OutlineFactory">
            <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
        </factory>
    </extension>
    <extension point="org.eclipse.search.searchResultViewPages">
        <viewPage id="net.iic.dsl.ui.references" class="net.iic.dsl.ui.internal.editor.navigation.ReferencesPage"
                searchResultClass="net.iic.dsl.ui.internal.editor.navigation.References"/>
    </extension>

    <!-- The viewer for other tools' files. ViewerAssociation adds those whose extension does not tell. -->
    <extension point="org.eclipse.ui.editors">
        <editor id="net.iic.dsl.ui.viewer" name="Petri Net Viewer" icon="icons/diagram.png"
                extensions="pnml,lola,ndr,pnpro,tapn" class="net.iic.dsl.ui.internal.viewer.NetViewer"/>
    </extension>
    <extension point="org.eclipse.ui.ide.editorAssociationOverride">
        <editorAssociationOverride id="net.iic.dsl.ui.viewerAssociation"
                class="net.iic.dsl.ui.internal.viewer.ViewerAssociation"/>
    </extension>

    <!-- Commands -->
    <extension point="org.eclipse.core.expressions.propertyTesters">
        <propertyTester id="net.iic.dsl.ui.netInput" namespace="net.iic.dsl.ui" properties="isNet"
                type="org.eclipse.ui.IEditorInput" class="net.iic.dsl.ui.internal.editor.NetInputTester"/>
        <propertyTester id="net.iic.dsl.ui.convertible" namespace="net.iic.dsl.ui" properties="isConvertible"
                type="org.eclipse.core.resources.IFile" class="net.iic.dsl.ui.internal.wizards.ConvertibleTester"/>
    </extension>
    <extension point="org.eclipse.core.expressions.definitions">
        <definition id="net.iic.dsl.ui.netEditorIsActive">
            <with variable="activeEditorInput">
                <instanceof value="org.eclipse.ui.IEditorInput"/>
                <test property="net.iic.dsl.ui.isNet"/>
            </with>
        </definition>
    </extension>
    <extension point="org.eclipse.ui.contexts">
        <context id="net.iic.dsl.ui.editorScope" name="Editing Petri Nets"
                parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
        <context id="net.iic.dsl.ui.viewScope" name="In Petri Net Views" parentId="org.eclipse.ui.contexts.window"/>
    </extension>
    <extension point="org.eclipse.ui.commands">
        <category id="net.iic.dsl.ui.commands" name="Petri Nets"/>
        <command id="net.iic.dsl.ui.verify" categoryId="net.iic.dsl.ui.commands" name="Verify"
                description="Save the net and solve all its properties afresh"/>
        <command id="net.iic.dsl.ui.cancel" categoryId="net.iic.dsl.ui.commands" name="Cancel Verification"
                description="Stop all verification that is running or queued"
                defaultHandler="net.iic.dsl.ui.internal.editor.commands.Cancel"/>
        <command id="net.iic.dsl.ui.format" categoryId="net.iic.dsl.ui.commands" name="Format"/>
        <command id="net.iic.dsl.ui.rename" categoryId="net.iic.dsl.ui.commands" name="Rename..."/>
        <command id="net.iic.dsl.ui.toggleComment" categoryId="net.iic.dsl.ui.commands" name="Toggle Comment"/>
        <command id="net.iic.dsl.ui.convert" categoryId="net.iic.dsl.ui.commands" name="Convert to .pn"
                defaultHandler="net.iic.dsl.ui.internal.wizards.ConvertCommand"/>
        <command id="net.iic.dsl.ui.manual" categoryId="net.iic.dsl.ui.commands" name="Petri Net Manual"
                defaultHandler="net.iic.dsl.ui.internal.workbench.OpenManual"/>
    </extension>
    <extension point="org.eclipse.ui.commandImages">
        <image commandId="net.iic.dsl.ui.verify" icon="icons/verify.png"/>
        <image commandId="net.iic.dsl.ui.cancel" icon="icons/cancel.png"/>
        <image commandId="net.iic.dsl.ui.convert" icon="icons/import.png"/>
        <image commandId="net.iic.dsl.ui.manual" icon="icons/net.png"/>
    </extension>
    <extension point="org.eclipse.ui.handlers">
        <handler commandId="net.iic.dsl.ui.verify"
                class="net.iic.dsl.ui.internal.editor.commands.Verify">
            <activeWhen>
                <or>
                    <reference definitionId="net.iic.dsl.ui.netEditorIsActive"/>
                    <with variable="activeEditorId"><equals value="net.iic.dsl.ui.viewer"/></with>
                </or>
            </activeWhen>
        </handler>
        <handler commandId="net.iic.dsl.ui.format"
                class="net.iic.dsl.ui.internal.editor.commands.FormatText">
            <activeWhen><reference definitionId="net.iic.dsl.ui.netEditorIsActive"/></activeWhen>
        </handler>
        <handler commandId="net.iic.dsl.ui.rename"
                class="net.iic.dsl.ui.internal.editor.commands.RenameName">
            <activeWhen><reference definitionId="net.iic.dsl.ui.netEditorIsActive"/></activeWhen>
        </handler>
        <handler commandId="net.iic.dsl.ui.toggleComment"
                class="net.iic.dsl.ui.internal.editor.commands.ToggleComment">
            <activeWhen><reference definitionId="net.iic.dsl.ui.netEditorIsActive"/></activeWhen>
        </handler>
        <handler commandId="org.eclipse.ui.genericeditor.findReferences"
                class="net.iic.dsl.ui.internal.editor.commands.FindReferences">
            <activeWhen><reference definitionId="net.iic.dsl.ui.netEditorIsActive"/></activeWhen>
        </handler>
    </extension>
    <extension point="org.eclipse.ui.bindings">
        <key sequence="F9" commandId="net.iic.dsl.ui.verify" contextId="net.iic.dsl.ui.editorScope"
                schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="F9" commandId="net.iic.dsl.ui.verify" contextId="net.iic.dsl.ui.viewScope"
                schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M2+F9" commandId="net.iic.dsl.ui.cancel" contextId="net.iic.dsl.ui.editorScope"
                schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M2+F9" commandId="net.iic.dsl.ui.cancel" contextId="net.iic.dsl.ui.viewScope"
                schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M1+M2+F" commandId="net.iic.dsl.ui.format" contextId="net.iic.dsl.ui.editorScope"
                schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M2+M3+R" commandId="net.iic.dsl.ui.rename" contextId="net.iic.dsl.ui.editorScope"
                schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M1+/" commandId="net.iic.dsl.ui.toggleComment" contextId="net.iic.dsl.ui.editorScope"
                schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
        <key sequence="M1+7" commandId="net.iic.dsl.ui.toggleComment" contextId="net.iic.dsl.ui.editorScope"
                schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    </extension>
    <extension point="org.eclipse.ui.menus">
        <menuContribution locationURI="popup:#TextEditorContext?before=additions">
            <command commandId="net.iic.dsl.ui.verify">
                <visibleWhen><reference definitionId="net.iic.dsl.ui.netEditorIsActive"/></visibleWhen>
            </command>
            <command commandId="net.iic.dsl.ui.rename">
                <visibleWhen><reference definitionId="net.iic.dsl.ui.netEditorIsActive"/></visibleWhen>
            </command>
            <command commandId="net.iic.dsl.ui.format">
                <visibleWhen><reference definitionId="net.iic.dsl.ui.netEditorIsActive"/></visibleWhen>
            </command>
            <command commandId="net.iic.dsl.ui.toggleComment">
                <visibleWhen><reference definitionId="net.iic.dsl.ui.netEditorIsActive"/></visibleWhen>
            </command>
        </menuContribution>
        <menuContribution locationURI="toolbar:net.iic.dsl.ui.verification">
            <command commandId="net.iic.dsl.ui.verify"/>
            <command commandId="net.iic.dsl.ui.cancel"/>
        </menuContribution>
        <menuContribution locationURI="menu:help?after=additions">
            <command commandId="net.iic.dsl.ui.manual"/>
        </menuContribution>
    </extension>

    <!-- Views and their perspective -->
    <extension point="org.eclipse.ui.views">
        <category id="net.iic.dsl.ui.views" name="Petri Nets"/>
        <view id="net.iic.dsl.ui.verification" category="net.iic.dsl.ui.views" name="Verification"
                icon="icons/verification.png" class="net.iic.dsl.ui.internal.views.verification.VerificationView"/>
        <view id="net.iic.dsl.ui.diagram" category="net.iic.dsl.ui.views" name="Net Diagram"
                icon="icons/diagram.png" class="net.iic.dsl.ui.internal.views.diagram.DiagramView"/>
        <view id="net.iic.dsl.ui.game" category="net.iic.dsl.ui.views" name="Token Game"
                icon="icons/game.png" class="net.iic.dsl.ui.internal.views.game.TokenGameView"/>
    </extension>
    <extension point="org.eclipse.ui.perspectives">
        <perspective id="net.iic.dsl.ui.perspective" name="Petri Nets" icon="icons/net.png"
                class="net.iic.dsl.ui.internal.workbench.PnPerspective"/>
    </extension>
    <extension point="org.eclipse.ui.perspectiveExtensions">
        <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
            <newWizardShortcut id="net.iic.dsl.ui.newProject"/>
            <newWizardShortcut id="net.iic.dsl.ui.examples"/>
            <newWizardShortcut id="net.iic.dsl.ui.newFile"/>
            <perspectiveShortcut id="net.iic.dsl.ui.perspective"/>
            <view id="net.iic.dsl.ui.verification" relative="org.eclipse.ui.views.TaskList" relationship="stack"
                    visible="false"/>
        </perspectiveExtension>
    </extension>

    <!-- Wizards and conversion -->
    <extension point="org.eclipse.ui.newWizards">
        <category id="net.iic.dsl.ui.wizards" name="Petri Nets"/>
        <wizard id="net.iic.dsl.ui.newProject" category="net.iic.dsl.ui.wizards" name="Petri Net Project"
                icon="icons/new-project.png" class="net.iic.dsl.ui.internal.wizards.ProjectWizard"
                project="true" finalPerspective="net.iic.dsl.ui.perspective">
            <description>Create a project with a small net to start from.</description>
        </wizard>
        <wizard id="net.iic.dsl.ui.examples" category="net.iic.dsl.ui.wizards" name="Petri Net Examples"
                icon="icons/examples.png" class="net.iic.dsl.ui.internal.wizards.ProjectWizard:examples"
                project="true" finalPerspective="net.iic.dsl.ui.perspective">
            <description>Create a project with commented models of locks, caches and protocols.</description>
        </wizard>
        <wizard id="net.iic.dsl.ui.newFile" category="net.iic.dsl.ui.wizards" name="Petri Net"
                icon="icons/new-file.png" class="net.iic.dsl.ui.internal.wizards.FileWizard">
            <description>Create a .pn file with a small net to start from.</description>
        </wizard>
    </extension>
    <extension point="org.eclipse.ui.importWizards">
        <category id="net.iic.dsl.ui.wizards" name="Petri Nets"/>
        <wizard id="net.iic.dsl.ui.import" category="net.iic.dsl.ui.wizards" name="Net from Another Tool"
                icon="icons/import.png" class="net.iic.dsl.ui.internal.wizards.ImportWizard">
            <description>Convert a net from another tool to a .pn file.</description>
        </wizard>
    </extension>
    <extension point="org.eclipse.ui.exportWizards">
        <category id="net.iic.dsl.ui.wizards" name="Petri Nets"/>
        <wizard id="net.iic.dsl.ui.export" category="net.iic.dsl.ui.wizards" name="Net for Another Tool"
                icon="icons/export.png" class="net.iic.dsl.ui.internal.wizards.ExportWizard">
            <description>Write a .pn file in the format of another tool.</description>
        </wizard>
    </extension>
    <extension point="org.eclipse.ui.menus">
        <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
            <command commandId="net.iic.dsl.ui.convert">
                <visibleWhen>
                    <with variable="activeMenuSelection">
                        <iterate ifEmpty="false">
                            <adapt type="org.eclipse.core.resources.IFile">
                                <test property="net.iic.dsl.ui.isConvertible"/>
                            </adapt>
                        </iterate>
                    </with>
                </visibleWhen>
            </command>
        </menuContribution>
    </extension>

    <!-- The manual, which the build makes from docs/ -->
    <extension point="org.eclipse.help.toc">
        <toc file="help/toc.xml" primary="true"/>
    </extension>

    <!-- Preferences and colours -->
    <extension point="org.eclipse.core.runtime.preferences">
        <initializer class="net.iic.dsl.ui.internal.preferences.Defaults"/>
    </extension>
    <extension point="org.eclipse.ui.preferencePages">
        <page id="net.iic.dsl.ui.preferences" name="Petri Nets" class="net.iic.dsl.ui.internal.preferences.SettingsPage"/>
    </extension>
    <extension point="org.eclipse.ui.themes">
        <themeElementCategory id="net.iic.dsl.ui.colours" label="Petri Nets"/>
        <colorDefinition id="net.iic.dsl.ui.colour.keyword" categoryId="net.iic.dsl.ui.colours"
                label="Keyword" value="127,0,85"/>
        <colorDefinition id="net.iic.dsl.ui.colour.comment" categoryId="net.iic.dsl.ui.colours"
                label="Comment" value="63,127,95"/>
        <colorDefinition id="net.iic.dsl.ui.colour.number" categoryId="net.iic.dsl.ui.colours"
                label="Number" value="23,80,200"/>
        <colorDefinition id="net.iic.dsl.ui.colour.quotedName" categoryId="net.iic.dsl.ui.colours"
                label="Name in quotes" value="160,75,0"/>
        <colorDefinition id="net.iic.dsl.ui.colour.declaration" categoryId="net.iic.dsl.ui.colours"
                label="Declared name" value="0,98,122"/>
        <colorDefinition id="net.iic.dsl.ui.colour.operator" categoryId="net.iic.dsl.ui.colours"
                label="Operator" value="90,90,90"/>
        <colorDefinition id="net.iic.dsl.ui.colour.proved" categoryId="net.iic.dsl.ui.colours"
                label="Status: proved" value="26,127,55"/>
        <colorDefinition id="net.iic.dsl.ui.colour.violated" categoryId="net.iic.dsl.ui.colours"
                label="Status: violated" value="200,30,40"/>
        <colorDefinition id="net.iic.dsl.ui.colour.unknown" categoryId="net.iic.dsl.ui.colours"
                label="Status: unknown" value="154,103,0"/>
        <colorDefinition id="net.iic.dsl.ui.colour.running" categoryId="net.iic.dsl.ui.colours"
                label="Status: running" value="9,105,218"/>
        <colorDefinition id="net.iic.dsl.ui.colour.queued" categoryId="net.iic.dsl.ui.colours"
                label="Status: queued" value="87,96,106"/>
        <colorDefinition id="net.iic.dsl.ui.colour.stale" categoryId="net.iic.dsl.ui.colours"
                label="Status: stale" value="110,119,129"/>
        <colorDefinition id="net.iic.dsl.ui.colour.inferred" categoryId="net.iic.dsl.ui.colours"
                label="Inferred fact, and dead transition" value="135,142,150"/>
    </extension>
    <extension point="org.eclipse.e4.ui.css.swt.theme">
        <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
    </extension>
</plugin>
