/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Comparison</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The paired difference in total MSEP, first less second, with its 95% interval.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.Comparison#getFirst <em>First</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Comparison#getSecond <em>Second</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Comparison#getDifference <em>Difference</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Comparison#getLow <em>Low</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Comparison#getHigh <em>High</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Comparison#getStanding <em>Standing</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getComparison()
 * @generated
 */
public class Comparison extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getFirst() <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirst()
	 * @generated
	 * @ordered
	 */
	protected static final String FIRST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFirst() <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirst()
	 * @generated
	 * @ordered
	 */
	protected String first = FIRST_EDEFAULT;

	/**
	 * The default value of the '{@link #getSecond() <em>Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecond()
	 * @generated
	 * @ordered
	 */
	protected static final String SECOND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSecond() <em>Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecond()
	 * @generated
	 * @ordered
	 */
	protected String second = SECOND_EDEFAULT;

	/**
	 * The default value of the '{@link #getDifference() <em>Difference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDifference()
	 * @generated
	 * @ordered
	 */
	protected static final double DIFFERENCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDifference() <em>Difference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDifference()
	 * @generated
	 * @ordered
	 */
	protected double difference = DIFFERENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLow() <em>Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLow()
	 * @generated
	 * @ordered
	 */
	protected static final double LOW_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLow() <em>Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLow()
	 * @generated
	 * @ordered
	 */
	protected double low = LOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getHigh() <em>High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHigh()
	 * @generated
	 * @ordered
	 */
	protected static final double HIGH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHigh() <em>High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHigh()
	 * @generated
	 * @ordered
	 */
	protected double high = HIGH_EDEFAULT;

	/**
	 * The default value of the '{@link #getStanding() <em>Standing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStanding()
	 * @generated
	 * @ordered
	 */
	protected static final Standing STANDING_EDEFAULT = Standing.NOT_DISTINGUISHABLE;

	/**
	 * The cached value of the '{@link #getStanding() <em>Standing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStanding()
	 * @generated
	 * @ordered
	 */
	protected Standing standing = STANDING_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Comparison()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.COMPARISON;
	}

	/**
	 * Returns the value of the '<em><b>First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>First</em>' attribute.
	 * @see #setFirst(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getComparison_First()
	 * @generated
	 */
	public String getFirst()
	{
		return first;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Comparison#getFirst <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFirst the new value of the '<em>First</em>' attribute.
	 * @see #getFirst()
	 * @generated
	 */
	public void setFirst(String newFirst)
	{
		String oldFirst = first;
		first = newFirst;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.COMPARISON__FIRST, oldFirst, first));
	}

	/**
	 * Returns the value of the '<em><b>Second</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Second</em>' attribute.
	 * @see #setSecond(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getComparison_Second()
	 * @generated
	 */
	public String getSecond()
	{
		return second;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Comparison#getSecond <em>Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSecond the new value of the '<em>Second</em>' attribute.
	 * @see #getSecond()
	 * @generated
	 */
	public void setSecond(String newSecond)
	{
		String oldSecond = second;
		second = newSecond;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.COMPARISON__SECOND, oldSecond, second));
	}

	/**
	 * Returns the value of the '<em><b>Difference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Difference</em>' attribute.
	 * @see #setDifference(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getComparison_Difference()
	 * @generated
	 */
	public double getDifference()
	{
		return difference;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Comparison#getDifference <em>Difference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDifference the new value of the '<em>Difference</em>' attribute.
	 * @see #getDifference()
	 * @generated
	 */
	public void setDifference(double newDifference)
	{
		double oldDifference = difference;
		difference = newDifference;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.COMPARISON__DIFFERENCE, oldDifference, difference));
	}

	/**
	 * Returns the value of the '<em><b>Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Low</em>' attribute.
	 * @see #setLow(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getComparison_Low()
	 * @generated
	 */
	public double getLow()
	{
		return low;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Comparison#getLow <em>Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLow the new value of the '<em>Low</em>' attribute.
	 * @see #getLow()
	 * @generated
	 */
	public void setLow(double newLow)
	{
		double oldLow = low;
		low = newLow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.COMPARISON__LOW, oldLow, low));
	}

	/**
	 * Returns the value of the '<em><b>High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>High</em>' attribute.
	 * @see #setHigh(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getComparison_High()
	 * @generated
	 */
	public double getHigh()
	{
		return high;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Comparison#getHigh <em>High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newHigh the new value of the '<em>High</em>' attribute.
	 * @see #getHigh()
	 * @generated
	 */
	public void setHigh(double newHigh)
	{
		double oldHigh = high;
		high = newHigh;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.COMPARISON__HIGH, oldHigh, high));
	}

	/**
	 * Returns the value of the '<em><b>Standing</b></em>' attribute.
	 * The default value is <code>"not-distinguishable"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.Standing}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the first method stands against the second.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Standing</em>' attribute.
	 * @see org.runoff.model.internal.study.Standing
	 * @see #setStanding(Standing)
	 * @see org.runoff.model.internal.study.StudyPackage#getComparison_Standing()
	 * @generated
	 */
	public Standing getStanding()
	{
		return standing;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Comparison#getStanding <em>Standing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newStanding the new value of the '<em>Standing</em>' attribute.
	 * @see org.runoff.model.internal.study.Standing
	 * @see #getStanding()
	 * @generated
	 */
	public void setStanding(Standing newStanding)
	{
		Standing oldStanding = standing;
		standing = newStanding == null ? STANDING_EDEFAULT : newStanding;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.COMPARISON__STANDING, oldStanding, standing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.COMPARISON__FIRST:
				return getFirst();
			case StudyPackage.COMPARISON__SECOND:
				return getSecond();
			case StudyPackage.COMPARISON__DIFFERENCE:
				return getDifference();
			case StudyPackage.COMPARISON__LOW:
				return getLow();
			case StudyPackage.COMPARISON__HIGH:
				return getHigh();
			case StudyPackage.COMPARISON__STANDING:
				return getStanding();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.COMPARISON__FIRST:
				setFirst((String)newValue);
				return;
			case StudyPackage.COMPARISON__SECOND:
				setSecond((String)newValue);
				return;
			case StudyPackage.COMPARISON__DIFFERENCE:
				setDifference((Double)newValue);
				return;
			case StudyPackage.COMPARISON__LOW:
				setLow((Double)newValue);
				return;
			case StudyPackage.COMPARISON__HIGH:
				setHigh((Double)newValue);
				return;
			case StudyPackage.COMPARISON__STANDING:
				setStanding((Standing)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.COMPARISON__FIRST:
				setFirst(FIRST_EDEFAULT);
				return;
			case StudyPackage.COMPARISON__SECOND:
				setSecond(SECOND_EDEFAULT);
				return;
			case StudyPackage.COMPARISON__DIFFERENCE:
				setDifference(DIFFERENCE_EDEFAULT);
				return;
			case StudyPackage.COMPARISON__LOW:
				setLow(LOW_EDEFAULT);
				return;
			case StudyPackage.COMPARISON__HIGH:
				setHigh(HIGH_EDEFAULT);
				return;
			case StudyPackage.COMPARISON__STANDING:
				setStanding(STANDING_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.COMPARISON__FIRST:
				return FIRST_EDEFAULT == null ? first != null : !FIRST_EDEFAULT.equals(first);
			case StudyPackage.COMPARISON__SECOND:
				return SECOND_EDEFAULT == null ? second != null : !SECOND_EDEFAULT.equals(second);
			case StudyPackage.COMPARISON__DIFFERENCE:
				return difference != DIFFERENCE_EDEFAULT;
			case StudyPackage.COMPARISON__LOW:
				return low != LOW_EDEFAULT;
			case StudyPackage.COMPARISON__HIGH:
				return high != HIGH_EDEFAULT;
			case StudyPackage.COMPARISON__STANDING:
				return standing != STANDING_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (first: ");
		result.append(first);
		result.append(", second: ");
		result.append(second);
		result.append(", difference: ");
		result.append(difference);
		result.append(", low: ");
		result.append(low);
		result.append(", high: ");
		result.append(high);
		result.append(", standing: ");
		result.append(standing);
		result.append(')');
		return result.toString();
	}

} // Comparison
