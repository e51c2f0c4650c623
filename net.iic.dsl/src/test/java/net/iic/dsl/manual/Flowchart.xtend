package net.iic.dsl.manual

import net.iic.dsl.PnResources
import net.iic.dsl.PnStandaloneSetup
import net.iic.dsl.pn.Document
import net.iic.dsl.pn.Expression
import net.iic.dsl.pn.PlaceDeclaration
import net.iic.dsl.pn.Reference
import net.iic.dsl.pn.TransitionDeclaration
import org.eclipse.emf.common.util.URI
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl

import static extension org.eclipse.xtext.EcoreUtil2.eAllOfType

/** Draws a model as a Mermaid flowchart, with one node for each family, however large it is. */
class Flowchart {
    static def String of(String file) {
        PnStandaloneSetup.doSetup
        val resource = new ResourceSetImpl().getResource(URI.createFileURI(file), true)
        val net = PnResources.toSpecification(resource).net
        val document = resource.contents.head as Document
        val places = document.eAllOfType(PlaceDeclaration)
        '''
            flowchart LR
                %% stands for «net.places.size» places and «net.transitions.size» transitions
                «FOR place : places»
                    p«places.indexOf(place)»(("«place.name»"))
                «ENDFOR»
                «FOR step : document.eAllOfType(TransitionDeclaration).indexed»
                    t«step.key»["«step.value.name»"]
                    «FOR place : step.value.left.places»
                        p«places.indexOf(place)» --> t«step.key»
                    «ENDFOR»
                    «FOR place : step.value.right.places»
                        t«step.key» --> p«places.indexOf(place)»
                    «ENDFOR»
                «ENDFOR»
        '''
    }

    static def Iterable<PlaceDeclaration> places(Expression side) {
        (side?.eAllOfType(Reference) ?: #[]).map[target].filter(PlaceDeclaration).toSet
    }
}
