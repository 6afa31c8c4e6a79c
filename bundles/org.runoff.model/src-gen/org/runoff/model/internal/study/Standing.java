/**
 */
package org.runoff.model.internal.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Standing</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * @see org.runoff.model.internal.study.StudyPackage#getStanding()
 * @generated
 */
public enum Standing implements Enumerator
{
	/**
	 * The '<em><b>NOT DISTINGUISHABLE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NOT_DISTINGUISHABLE_VALUE
	 * @generated
	 * @ordered
	 */
	NOT_DISTINGUISHABLE(0, "NOT_DISTINGUISHABLE", "not-distinguishable"),

	/**
	 * The '<em><b>BETTER</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BETTER_VALUE
	 * @generated
	 * @ordered
	 */
	BETTER(1, "BETTER", "better"),

	/**
	 * The '<em><b>WORSE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WORSE_VALUE
	 * @generated
	 * @ordered
	 */
	WORSE(2, "WORSE", "worse");

	/**
	 * The '<em><b>NOT DISTINGUISHABLE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NOT_DISTINGUISHABLE
	 * @generated
	 * @ordered
	 */
	public static final int NOT_DISTINGUISHABLE_VALUE = 0;

	/**
	 * The '<em><b>BETTER</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BETTER
	 * @generated
	 * @ordered
	 */
	public static final int BETTER_VALUE = 1;

	/**
	 * The '<em><b>WORSE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WORSE
	 * @generated
	 * @ordered
	 */
	public static final int WORSE_VALUE = 2;

	/**
	 * An array of all the '<em><b>Standing</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Standing[] VALUES_ARRAY =
		new Standing[]
		{
			NOT_DISTINGUISHABLE,
			BETTER,
			WORSE,
		};

	/**
	 * A public read-only list of all the '<em><b>Standing</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Standing> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Standing</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Standing get(String literal)
	{
		for (int i = 0; i < VALUES_ARRAY.length; ++i)
		{
			Standing result = VALUES_ARRAY[i];
			if (result.toString().equals(literal))
			{
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Standing</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Standing getByName(String name)
	{
		for (int i = 0; i < VALUES_ARRAY.length; ++i)
		{
			Standing result = VALUES_ARRAY[i];
			if (result.getName().equals(name))
			{
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Standing</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Standing get(int value)
	{
		switch (value)
		{
			case NOT_DISTINGUISHABLE_VALUE: return NOT_DISTINGUISHABLE;
			case BETTER_VALUE: return BETTER;
			case WORSE_VALUE: return WORSE;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Standing(int value, String name, String literal)
	{
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue()
	{
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName()
	{
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral()
	{
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		return literal;
	}
	
} //Standing
