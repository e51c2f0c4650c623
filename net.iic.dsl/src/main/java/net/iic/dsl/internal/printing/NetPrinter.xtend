package net.iic.dsl.internal.printing

import java.util.List
import java.util.Set
import net.iic.dsl.internal.syntax.Names
import net.iic.engine.model.Ceiling
import net.iic.engine.model.Claim
import net.iic.engine.model.Net
import net.iic.engine.model.Place
import net.iic.engine.model.Specification
import net.iic.engine.model.Tokens
import net.iic.engine.model.Transfer
import net.iic.engine.model.Transition

/** Writes a model as a file that the formatter leaves as it is. */
final class NetPrinter {
    val Net net
    val Vocabulary vocabulary
    val Page page = new Page

    private new(Net net) {
        this.net = net
        vocabulary = Vocabulary.fresh(net)
    }

    /** See {@link net.iic.dsl.Pn#print}. */
    static def String print(Specification specification, List<String> comments) {
        new NetPrinter(specification.net).write(specification.claims, comments)
    }

    private def String write(List<Claim> claims, List<String> comments) {
        comments.forEach[page.addComment(it)]
        page.startParagraph
        if (!net.name.empty) {
            page.add('''net «Names.spell(net.name)»''')
        }
        page.startParagraph
        writePlaces
        page.startParagraph
        for (channel : 0 ..< net.channels.size) {
            page.add(channelText(channel))
        }
        page.startParagraph
        net.transitions.forEach [ transition, position |
            page.add(transitionText(vocabulary.transition(position), transition))
        ]
        page.startParagraph
        val List<String> properties = Vocabulary.spellDistinct(claims.map[name])
        claims.forEach [ claim, position |
            page.add('''property «properties.get(position)»: «phrase.claim(claim)»''')
        ]
        page.toString
    }

    /** Empty places share lines, so that those with tokens stand out. */
    private def void writePlaces() {
        val List<String> empty = newArrayList
        for (position : 0 ..< net.places.size) {
            val Place place = net.places.get(position)
            if (place.most == 0) {
                empty += vocabulary.place(position)
            } else {
                page.addList('place ', empty)
                empty.clear
                page.add('''place «vocabulary.place(position)» «initialText(place)»''')
            }
        }
        page.addList('place ', empty)
    }

    private def CharSequence initialText(Place place) {
        switch place {
            case place.open && place.least == 0: '= any'
            case place.open: '''>= «place.least»'''
            case place.least == place.most: '''= «place.least»'''
            default: '''in «place.least»..«place.most»'''
        }
    }

    private def CharSequence channelText(int channel) '''
        channel «vocabulary.channel(channel)» carries «
            FOR message : 0 ..< net.channels.get(channel).messages.size SEPARATOR ', '»«
                vocabulary.message(channel, message)»«
            ENDFOR»
    '''

    private def CharSequence transitionText(String name, Transition transition) '''
        transition «name»:«sideText(transition.consume)» ->«sideText(transition.produce)»
            «IF !transition.atLeast.empty || !transition.atMost.empty»
                when «guardTexts(transition).join(' and ')»
            «ENDIF»
            «FOR transfer : transition.transfers»
                «transferText(transfer)»
            «ENDFOR»
            «IF !transition.withdraw.empty»
                withdraw «phrase.sum(transition.withdraw)»
            «ENDIF»
            «FOR word : transition.receives»
                receive «phrase.word(word, ' ')»
            «ENDFOR»
            «FOR word : transition.sends»
                send «phrase.word(word, ' ')»
            «ENDFOR»
    '''

    private def String sideText(Tokens side) {
        if (side.empty) '' else ' ' + phrase.sum(side)
    }

    private def List<String> guardTexts(Transition transition) {
        val Tokens floors = transition.atLeast
        val Set<Integer> exact = transition.atMost.filter[most == floors.get(place)].map[place].toSet
        val List<String> texts = newArrayList
        for (entry : (0 ..< floors.size).reject[exact.contains(floors.place(it))]) {
            texts += '''«vocabulary.place(floors.place(entry))» >= «floors.count(entry)»'''
        }
        for (Ceiling ceiling : transition.atMost) {
            val String operator = if (exact.contains(ceiling.place)) '==' else '<='
            texts += '''«vocabulary.place(ceiling.place)» «operator» «ceiling.most»'''
        }
        texts
    }

    private def CharSequence transferText(Transfer transfer) '''
        «IF transfer.isReset»
            reset «vocabulary.place(transfer.source)»
        «ELSE»
            transfer «vocabulary.place(transfer.source)» -> «FOR choice : transfer.choices SEPARATOR ' | '»«
                phrase.sum(choice)»«ENDFOR»
        «ENDIF»
    '''

    private def Phrase phrase() {
        new Phrase(vocabulary)
    }
}
