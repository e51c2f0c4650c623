<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
        "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
    <property name="charset" value="UTF-8"/>

    <module name="FileLength"><property name="max" value="500"/></module>
    <module name="FileTabCharacter"/>
    <module name="LineLength"><property name="max" value="120"/></module>
    <module name="NewlineAtEndOfFile"/>
    <module name="RegexpSingleline">
        <property name="format" value="\s+$"/>
        <property name="message" value="Line ends in white space."/>
    </module>

    <module name="TreeWalker">
        <!-- Likely bugs -->
        <module name="CovariantEquals"/>
        <module name="DefaultComesLast"/>
        <module name="EmptyCatchBlock"/>
        <module name="EmptyStatement"/>
        <module name="EqualsHashCode"/>
        <module name="FallThrough"/>
        <module name="MissingOverride"/>
        <module name="NoFinalizer"/>
        <module name="StringLiteralEquality"/>

        <!-- Dead and needless code -->
        <module name="RedundantImport"/>
        <module name="SimplifyBooleanExpression"/>
        <module name="SimplifyBooleanReturn"/>
        <module name="TodoComment"><property name="format" value="\b(TODO|FIXME)\b"/></module>
        <module name="UnusedImports"/>
        <module name="UnusedLocalVariable"/>

        <!-- Structure -->
        <module name="AvoidStarImport"/>
        <module name="FinalClass"/>
        <module name="IllegalImport"/>
        <module name="InterfaceIsType"/>
        <module name="MethodLength"><property name="max" value="80"/></module>
        <module name="NestedIfDepth"><property name="max" value="3"/></module>
        <module name="NestedTryDepth"><property name="max" value="2"/></module>
        <module name="OneTopLevelClass"/>
        <module name="OuterTypeFilename"/>

        <!-- Names -->
        <module name="ConstantName"/>
        <module name="LambdaParameterName"/>
        <module name="LocalVariableName"/>
        <module name="MemberName"/>
        <module name="MethodName">
            <!-- Xtext finds dispatch methods by a leading underscore. -->
            <property name="format" value="^_?[a-z][a-zA-Z0-9]*$"/>
        </module>
        <module name="PackageName"/>
        <module name="ParameterName"/>
        <module name="RecordComponentName"/>
        <module name="TypeName"/>

        <!-- Layout -->
        <module name="ArrayTypeStyle"/>
        <module name="GenericWhitespace"/>
        <module name="LeftCurly"/>
        <module name="MethodParamPad"/>
        <module name="ModifierOrder"/>
        <module name="MultipleVariableDeclarations"/>
        <module name="NeedBraces"/>
        <module name="OneStatementPerLine"/>
        <module name="ParenPad"/>
        <module name="RightCurly"/>
        <module name="UpperEll"/>
        <module name="WhitespaceAfter"/>

        <!-- Javadoc -->
        <module name="InvalidJavadocPosition"/>
        <module name="MissingJavadocType"/>
        <module name="NonEmptyAtclauseDescription"/>
    </module>
</module>
